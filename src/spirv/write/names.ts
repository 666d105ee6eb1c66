import { namesIn } from '../lists.ts';
import { isHelperName } from '../numeric/index.ts';

const KEYWORDS = new Set(
  namesIn(`
  alias break case const const_assert continue continuing default diagnostic discard else enable false fn for if let loop
  override requires return struct switch true var while
  NULL Self abstract active alignas alignof as asm asm_fragment async attribute auto await become binding_array cast catch
  class co_await co_return co_yield coherent column_major common compile compile_fragment concept const_cast consteval
  constexpr constinit crate debugger decltype delete demote demote_to_helper do dynamic_cast enum explicit export extends
  extern external fallthrough filter final finally friend from fxgroup get goto groupshared highp impl implements import
  inline instanceof interface layout lowp macro macro_rules match mediump meta mod module move mut mutable namespace new
  nil noexcept noinline nointerpolation non_coherent noncoherent noperspective null nullptr of operator package packoffset
  partition pass patch pixelfragment precise precision premerge priv protected pub public readonly ref regardless register
  reinterpret_cast require resource restrict self set shared sizeof smooth snorm static static_assert static_cast std
  subroutine super target template this thread_local throw trait try type typedef typeid typename typeof union unless
  unorm unsafe unsized use using varying virtual volatile wgsl where with writeonly yield`),
);

/** WGSL lets a shader redefine these, which would hide them from the generated code. */
const PREDECLARED = new Set(
  namesIn(`
  array atomic bool f16 f32 i32 u32 ptr function private workgroup uniform storage read write read_write main
  abs acos acosh all any arrayLength asin asinh atan atan2 atanh bitcast ceil clamp cos cosh countLeadingZeros countOneBits
  countTrailingZeros cross degrees determinant distance dot dot4I8Packed dot4U8Packed exp exp2 extractBits faceForward
  firstLeadingBit firstTrailingBit floor fma fract frexp insertBits inverseSqrt ldexp length log log2 max min mix modf
  normalize pow quantizeToF16 radians reflect refract reverseBits round saturate select sign sin sinh smoothstep sqrt step
  tan tanh transpose trunc storageBarrier workgroupBarrier workgroupUniformLoad
  atomicLoad atomicStore atomicAdd atomicSub atomicMax atomicMin atomicAnd atomicOr atomicXor atomicExchange
  atomicCompareExchangeWeak`),
);
const PREDECLARED_FAMILIES = /^(vec[234][iufh]?|mat[234]x[234][fh]?|(un)?pack[24]x[A-Za-z0-9]*)$/;
const MAX_LENGTH = 64;

/** Gives out identifiers that are legal and unique. */
export class Namer {
  readonly #taken = new Set<string>();
  /** Names that a scope within this one has, and that would hide one declared later. */
  readonly #takenInside = new Set<string>();
  readonly #lastSuffix = new Map<string, number>();

  constructor(private readonly outer?: Namer) {}

  name(wish: string, fallback: string): string {
    let base =
      wish
        .slice(0, MAX_LENGTH)
        .replace(/\W+/g, '_')
        .replace(/^_+|_+$/g, '') || fallback;
    if (/^(\d|tg(_|$))/.test(base) || isHelperName(`${base}_0`)) base = `v_${base}`;
    let name = base;
    let suffix = this.#lastSuffix.get(base) ?? 0;
    while (!this.#isFree(name)) name = `${base}_${++suffix}`;
    this.#lastSuffix.set(base, suffix);
    this.#taken.add(name);
    if (this.outer) this.outer.#takenInside.add(name);
    return name;
  }

  #isFree(name: string): boolean {
    if (this.#taken.has(name) || this.#takenInside.has(name) || (this.outer && this.outer.#taken.has(name)))
      return false;
    return !KEYWORDS.has(name) && !PREDECLARED.has(name) && !PREDECLARED_FAMILIES.test(name) && !isHelperName(name);
  }
}
