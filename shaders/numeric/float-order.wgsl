// Integers that order as floats do, for the floats that are held as bits. NaNs are left to the caller.

// Orders as the float does, and is the same for both zeros.
fn narrow_key(a: u32, sign_mask: u32) -> i32 {
  return select(i32(a), i32(sign_mask - a), a >= sign_mask);
}

// Orders as the float does, with -0 below +0.
fn narrow_rank(a: u32, sign_mask: u32) -> i32 {
  return narrow_key(a, sign_mask) - i32(a >= sign_mask);
}

// As a signed integer, orders as the double does, and is the same for both zeros.
fn f64_key(a: Wide) -> Wide {
  return wide_negate_if(a & ~WIDE_TOP_BIT, i64_is_negative(a));
}

// As a signed integer, orders as the double does, with -0 below +0.
fn f64_rank(a: Wide) -> Wide {
  return a ^ (i64_sign_mask(a) & ~WIDE_TOP_BIT);
}
