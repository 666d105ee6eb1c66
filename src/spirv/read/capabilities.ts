import { InvalidSpirvError } from '../errors.ts';
import type { SpirvModule } from '../reflection.ts';
import { HEADER_WORDS } from './decode.ts';
import { type GrammarItem, impliedCapabilities } from './grammar.ts';
import type { Instruction } from './instruction.ts';
import type { Sections } from './sections.ts';

/** Built-ins that a block may declare without the capability to use them. */
const EXEMPT = new Set(['PointSize', 'ClipDistance', 'CullDistance']);

function versionName(version: number): string {
  return `SPIR-V 1.${(version >> 8) & 0xff}`;
}

/** Checks that the module declares what each thing in it needs. Gives its capabilities, with those that they imply. */
export function checkCapabilities({ globals, instructions, version }: Sections, module: SpirvModule): Set<string> {
  const extensions = new Set(module.extensions);
  const enabled = new Set(module.capabilities);
  for (const capability of enabled) for (const implied of impliedCapabilities(capability)) enabled.add(implied);
  if (!enabled.has('Shader')) {
    const vuid = 'VUID-VkShaderModuleCreateInfo-pCode-08738';
    throw new InvalidSpirvError('The module does not declare the Shader capability', HEADER_WORDS, vuid);
  }

  const passed = new Set<GrammarItem>();
  function check(at: Instruction, item: GrammarItem): void {
    if (passed.has(item) || EXEMPT.has(item.name)) return;
    passed.add(item);
    const what = item.kind ? `${item.kind} ${item.name}` : 'it';
    if (version > item.until) at.fail(`${what} was removed after ${versionName(item.until)}`);
    // Any other capability has had its own version and extensions checked.
    if (item.kind !== 'Capability' && item.capabilities.length > 0 && !item.capabilities.includes('Shader')) {
      const declared = item.capabilities.some((capability) => enabled.has(capability));
      at.require(declared, `${what} needs the capability ${item.capabilities.join(' or ')}`);
    } else if (version < item.since && !item.extensions.some((extension) => extensions.has(extension))) {
      const ways = item.since === Infinity ? item.extensions : [versionName(item.since), ...item.extensions];
      at.require(ways.length === 0, `${what} needs ${ways.join(' or ')}`);
    }
  }

  for (const at of instructions) {
    check(at, at.form);
    for (const item of at.enumerants) check(at, item);
  }
  for (const at of globals.filter(({ op }) => op === 'OpExtInstImport')) {
    const allowed = version >= 0x10600 || extensions.has('SPV_KHR_non_semantic_info');
    at.require(allowed || !at.text.startsWith('NonSemantic.'), 'it needs SPIR-V 1.6 or SPV_KHR_non_semantic_info');
  }
  return enabled;
}
