// The atomic operations that WGSL has in another form, on the word at a byte address. Each gives the old value.
// The including shader declares `memory: array<atomic<u32>>`.

// WGSL's own may fail for no reason.
fn compare_exchange(address: u32, value: u32, comparator: u32) -> u32 {
  loop {
    let result = atomicCompareExchangeWeak(&memory[address >> 2u], comparator, value);
    if result.exchanged || result.old_value != comparator {
      return result.old_value;
    }
  }
}

fn signed_extreme(address: u32, value: u32, is_maximum: bool) -> u32 {
  var old = atomicLoad(&memory[address >> 2u]);
  loop {
    let extreme = select(min(i32(old), i32(value)), max(i32(old), i32(value)), is_maximum);
    let result = atomicCompareExchangeWeak(&memory[address >> 2u], old, u32(extreme));
    if result.exchanged {
      return old;
    }
    old = result.old_value;
  }
}
