// The standard normal distribution.

export function normalDensity(x: number): number {
  return Math.exp((-x * x) / 2) / Math.sqrt(2 * Math.PI);
}

/** The share below `x`: a series near the middle, and a continued fraction in the tails, where the series loses its digits. */
export function normalShare(x: number): number {
  if (Math.abs(x) < 3) {
    let sum = x;
    for (let odd = 3, term = x; Math.abs(term) > 1e-17; odd += 2) sum += term *= (x * x) / odd;
    return 0.5 + normalDensity(x) * sum;
  }
  let divisor = Math.abs(x);
  for (let depth = 60; depth > 0; depth--) divisor = Math.abs(x) + depth / divisor;
  const tail = normalDensity(x) / divisor;
  return x < 0 ? tail : 1 - tail;
}

/** Newton's method on the logarithm of the share, which is concave, and so is never overshot from the left. */
export function normalQuantile(share: number): number {
  if (share >= 0.5) return share === 0.5 ? 0 : -normalQuantile(1 - share);
  let x = -Math.sqrt(-2 * Math.log(share));
  for (let round = 0; round < 8; round++) {
    const below = normalShare(x);
    x -= (Math.log(below / share) * below) / normalDensity(x);
  }
  return x;
}
