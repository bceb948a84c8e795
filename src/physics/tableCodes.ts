// The index of the table in particles.ts. With it the first screen checks a link, and need not download the table.

const OWN_ANTIPARTICLES = [22, 111, 113, 130, 221, 223, 310, 331, 333, 441, 443, 551, 553];
const WITH_ANTIPARTICLES = [
  11, 12, 13, 14, 15, 16, 211, 213, 311, 313, 321, 323, 411, 413, 421, 423, 431, 433, 511, 513, 521, 523, 531, 533, 541,
  1114, 2112, 2114, 2212, 2214, 2224, 3112, 3114, 3122, 3212, 3214, 3222, 3224, 3312, 3314, 3322, 3324, 3334, 4112,
  4114, 4122, 4132, 4212, 4214, 4222, 4224, 4232, 4332, 5112, 5122, 5132, 5222, 5232, 5332, 20213,
];

export const TABLE_CODES = [...OWN_ANTIPARTICLES, ...WITH_ANTIPARTICLES.flatMap((code) => [code, -code])];
