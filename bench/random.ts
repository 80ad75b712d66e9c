export interface Random {
  /** From 0 up to 1. */
  real(): number;
  /** From 1 to `most`. */
  whole(most: number): number;
}

/** The same numbers for the same seed, from a 32-bit counter with its bits well mixed. */
export function randomFrom(seed: number): Random {
  let state = Math.imul(seed, 0x2c1b3c6d);
  const real = (): number => {
    let bits = (state = (state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
  return { real, whole: (most) => 1 + Math.floor(real() * most) };
}

/** `count` whole amounts of at least 1 that add up to `total`, in random proportions. */
export function amountsTotalling(total: number, count: number, random: Random): number[] {
  const weights = Array.from({ length: count }, random.real);
  const share = (total - count) / weights.reduce((a, b) => a + b);
  const amounts = weights.map((weight) => 1 + Math.floor(weight * share));
  for (let left = total - amounts.reduce((a, b) => a + b); left > 0; left--) amounts[left % count]++;
  return amounts;
}
