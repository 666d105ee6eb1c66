import { compileGlsl } from '../index.ts';

onmessage = async ({ data }) => postMessage(await compileGlsl(data).catch(String));
