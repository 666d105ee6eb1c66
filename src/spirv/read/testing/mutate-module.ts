// Edits that keep a module's word counts right, so that they reach past the decoder to the checks and the translator.
import { EDGE_WORDS } from '../../../testing/mutate.ts';
import { decode, HEADER_WORDS } from '../decode.ts';

/** What mutateModule takes: each instruction with its own words. Names and lines are not worth mutating. */
export function takeApart(code) {
  const words = [...new Uint32Array(code.slice().buffer)];
  const parts = decode(code).instructions.map(({ op, id, typeId, ids, offset }) => {
    return { op, id, typeId, ids, words: words.slice(offset, offset + (words[offset] >>> 16)) };
  });
  return { header: words.slice(0, HEADER_WORDS), parts: parts.filter(({ op }) => !/Name|Source|Line/.test(op)) };
}

const withWords = (part, words) => ({ ...part, words: words.with(0, (words.length << 16) | (words[0] & 0xffff)) });
const someOperand = ({ words }, random) => (words.length > 1 ? 1 + random.below(words.length - 1) : 0);

/** Another id that could stand where this one does, as far as its type or its opcode shows. */
function lookalike(id, parts, random) {
  const model = parts.find((part) => part.id === id);
  const isAlike = (part) => part.id && (model.typeId ? part.typeId === model.typeId : part.op === model.op);
  return model?.id ? random.pick(parts.filter(isAlike)).id : id;
}

const changing =
  (change, pattern = /^/) =>
  (parts, random) => {
    const at = parts.indexOf(random.pick(parts.filter(({ op }) => pattern.test(op))));
    return at < 0 ? parts : parts.with(at, withWords(parts[at], change(parts[at], random, parts)));
  };

function retarget({ words, ids, typeId }, random, parts) {
  const id = random.pick([...ids, ...ids, typeId]);
  return words.includes(id) ? words.with(words.lastIndexOf(id), lookalike(id, parts, random)) : words;
}

const withNumber = ({ words }, random) => words.with(-1, random.pick([random.pick(EDGE_WORDS), random.below(70)]));

const EDITS = [
  changing(retarget),
  changing(retarget),
  changing(retarget, /Branch|Switch|Merge|Phi|Call/),
  changing(retarget, /Type|Variable|Constant/),
  changing(withNumber, /^Op(Spec)?Constant$/),
  changing(withNumber, /Decorate|ExecutionMode|Extract|Shuffle|Type(Int|Float|Vector|Matrix)/),
  changing((part, random, parts) => part.words.with(someOperand(part, random), random.pick(parts).id)),
  changing((part, random) => part.words.with(someOperand(part, random), random.below(40))),
  changing(({ words }, random) => words.with(0, words[0] + random.below(13) - 6)),
  changing(({ words }, random, parts) => words.with(0, random.pick(parts).words[0])),
  changing(({ words }, random) => [...words, ...Array(random.pick([1, 2, 300])).fill(words.at(-1))]),
  changing(({ words }) => words.slice(0, Math.max(1, words.length - 1))),
  (parts, random) => parts.toSpliced(random.below(parts.length), 1),
  (parts, random) => {
    const from = random.below(parts.length);
    const rest = random.below(4) ? parts.toSpliced(from, 1) : parts;
    return rest.toSpliced(Math.max(0, from + random.below(21) - 10), 0, parts[from]);
  },
];

export function mutateModule({ header, parts }, random) {
  for (let left = random.pick([1, 1, 2, 3]); left > 0; left--) parts = random.pick(EDITS)(parts, random);
  return new Uint8Array(Uint32Array.from([...header, ...parts.flatMap(({ words }) => words)]).buffer);
}
