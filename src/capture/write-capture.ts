import { inflateSync, Zip, type ZipInputFile } from 'fflate';
import { version } from '../../package.json';
import { crc32 } from '../formats/crc32.ts';
import { FileError, joined } from '../formats/tensor-data.ts';
import { sizeOf, type Pieces } from './byte-log.ts';
import { Deflater } from './deflate.ts';
import { describeSize, excessOf, FORMAT_NAME, FORMAT_VERSION, LATER_EXTENSIONS, MEMBERS } from './format.ts';
import { jsonPieces } from './json-writer.ts';
import { MAX_CAPTURE_BYTES, MAX_CAPTURE_VALUES } from './limits.ts';

export interface CaptureContents {
  profile: PackedText;
  physicalDevices: number;
  script: PackedText;
  identities: PackedText;
  results: PackedText;
  data: StoredData;
}

interface Member {
  name: string;
  size: number;
  crc: number;
  compression: number;
  packed: Pieces;
}

const [STORED, DEFLATED] = [0, 8];
/** With no real date in it, the same program gives the same file. */
const DATE = new Date(2000, 0, 1);

export const tooLargeToRecord = (excess: string) => new FileError(`The program is too long to record: ${excess}.`);

/** A member that is kept as it is. */
export class StoredData {
  size = 0;
  #crc = 0;
  #summedCount = 0;
  readonly #pieces: Uint8Array<ArrayBuffer>[] = [];

  add(...pieces: Pieces): this {
    this.#pieces.push(...pieces);
    this.size += sizeOf(pieces);
    return this;
  }

  /** For the start of a wait: by the next task WebGPU has sent its work, and this thread has nothing else to do. */
  catchUpSoon(): void {
    if (this.#summedCount < this.#pieces.length) setTimeout(() => this.#catchUp());
  }

  #catchUp(): void {
    for (const piece of this.#pieces.slice(this.#summedCount)) this.#crc = crc32(piece, this.#crc);
    this.#summedCount = this.#pieces.length;
  }

  toMember(name: string): Member {
    this.#catchUp();
    return { name, size: this.size, crc: this.#crc, compression: STORED, packed: this.#pieces };
  }
}

/** A text member, packed as it is written, so that a long recording takes little memory. */
export class PackedText {
  #size = 0;
  #crc = 0;
  readonly #deflater = new Deflater();

  add(pieces: Pieces): this {
    for (const piece of pieces) {
      this.#size += piece.length;
      this.#crc = crc32(piece, this.#crc);
      this.#deflater.add(piece);
    }
    return this;
  }

  toMember(name: string): Member {
    const [size, packed] = [this.#size, this.#deflater.end()];
    // Only so long a text can have too many values.
    const excess = size > MAX_CAPTURE_VALUES && excessOf([inflateSync(joined(packed), { out: new Uint8Array(size) })]);
    if (excess) throw tooLargeToRecord(`${name} has ${excess}`);
    return { name, size, crc: this.#crc, compression: DEFLATED, packed };
  }
}

function zip(members: readonly Member[]): Uint8Array<ArrayBuffer> {
  const pieces: Uint8Array<ArrayBuffer>[] = [];
  const archive = new Zip((error, piece) => {
    if (error) throw error;
    pieces.push(piece);
  });
  for (const { name, size, crc, compression, packed } of members) {
    const file: ZipInputFile = { filename: name, size, crc, compression, mtime: DATE };
    archive.add(file);
    for (const piece of packed) file.ondata?.(null, piece, false);
    file.ondata?.(null, new Uint8Array(), true);
  }
  archive.end();
  const size = Math.max(
    sizeOf(pieces),
    members.reduce((total, member) => total + member.size, 0),
  );
  if (size > MAX_CAPTURE_BYTES) throw tooLargeToRecord(`it takes ${describeSize(size, MAX_CAPTURE_BYTES)}`);
  return joined(pieces);
}

/** The bytes of a .tgcap file. Data is stored as it is: tensors pack poorly, and slowly. */
export function writeCapture(contents: CaptureContents): Uint8Array<ArrayBuffer> {
  const { physicalDevices } = contents;
  const manifest = {
    format: FORMAT_NAME,
    version: FORMAT_VERSION,
    producer: `tensorglass ${version}`,
    laterExtensions: LATER_EXTENSIONS,
    physicalDevices,
  };
  const texts = (['profile', 'script', 'identities', 'results'] as const).map((key) =>
    contents[key].toMember(MEMBERS[key]),
  );
  return zip([
    new StoredData().add(...jsonPieces(manifest)).toMember(MEMBERS.manifest),
    ...texts,
    contents.data.toMember(MEMBERS.data),
  ]);
}
