import { installDependencies } from './dependencies.js';

if (!installDependencies()) process.exitCode = 1;
