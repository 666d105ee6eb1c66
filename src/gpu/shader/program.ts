export { ShaderBindingError } from './dispatch.ts';
export type { Descriptor, ShaderBindings, ShaderDispatch, ShaderReport, ShaderReportKind } from './dispatch.ts';
