// The main decays of each particle, by the names of the particle table; an antiparticle has the conjugate ones.
// A channel is its share in per cent and its products, and "|" parts the channels. The shares are rounded, after the
// Particle Data Group, for light hadrons and the τ. For charm and bottom hadrons they are a model, in which one
// many-meson channel stands for dozens.

/** e⁺ν and μ⁺ν with this hadron, each with this share. */
const semileptonic = (share: number, hadron = "") => `${share} ${hadron} e⁺ νe | ${share} ${hadron} μ⁺ νμ`;

/** A heavy quark decays while the rest looks on: each remnant, with each thing that the virtual W turns into. */
function spectator(remnants: string, fromW: string): string {
  const rows = (text: string) => text.split("|").map((row) => row.trim().split(/\s+/));
  return rows(remnants)
    .flatMap(([share, ...left]) => rows(fromW).map(([part, ...made]) => [(+share * +part) / 100, ...left, ...made]))
    .map((row) => row.join(" "))
    .join("|");
}

const W_FROM_BOTTOM = `${semileptonic(11)} | 2.5 τ⁺ ντ | 1 π⁺ | 2.5 ρ⁺ | 3 a₁⁺ | 8 ρ⁺ ω | 9 a₁⁺ ρ⁰ | 12 ρ⁺ ρ⁰ π⁰
  | 12 π⁺ ρ⁰ ω | 9 a₁⁺ π⁺ π⁻ | 3 Ds⁺ | 6 Ds*⁺ | 5 D*⁰ K⁺ | 5 D*⁺ K⁰`;
const W_FROM_CHARM = `${semileptonic(4)} | 12 π⁺ | 35 ρ⁺ | 25 π⁺ ρ⁰ | 20 π⁺ π⁺ π⁻`;
const ONIUM = "40 ρ⁺ ρ⁻ π⁰ | 30 ω ρ⁰ π⁺ π⁻ | 30 K⁺ K⁻ ρ⁰ π⁰";

export const DECAYS: Readonly<Record<string, string>> = {
  "π⁰": "98.8 γ γ | 1.2 γ e⁺ e⁻",
  η: "39.3 γ γ | 32.6 π⁰ π⁰ π⁰ | 22.8 π⁺ π⁻ π⁰ | 4.6 π⁺ π⁻ γ | 0.7 γ e⁺ e⁻",
  "η′": "43.7 η π⁺ π⁻ | 29.5 ρ⁰ γ | 21.8 η π⁰ π⁰ | 2.8 ω γ | 2.2 γ γ",
  "ρ⁺": "100 π⁺ π⁰",
  "ρ⁰": "100 π⁺ π⁻",
  ω: "90.1 π⁺ π⁻ π⁰ | 8.4 π⁰ γ | 1.5 π⁺ π⁻",
  φ: "49 K⁺ K⁻ | 34.3 K⁰S K⁰L | 15.4 π⁺ π⁻ π⁰ | 1.3 η γ",
  "a₁⁺": "50 ρ⁰ π⁺ | 50 ρ⁺ π⁰",
  "K*⁺": "66.7 K⁰ π⁺ | 33.3 K⁺ π⁰",
  "K*⁰": "66.7 K⁺ π⁻ | 33.3 K⁰ π⁰",
  "K⁰S": "69.3 π⁺ π⁻ | 30.7 π⁰ π⁰",

  "Δ⁺⁺": "100 p π⁺",
  "Δ⁺": "66.7 p π⁰ | 33.3 n π⁺",
  "Δ⁰": "66.7 n π⁰ | 33.3 p π⁻",
  "Δ⁻": "100 n π⁻",
  Λ: "64.1 p π⁻ | 35.9 n π⁰",
  "Σ⁺": "51.6 p π⁰ | 48.4 n π⁺",
  "Σ⁰": "100 Λ γ",
  "Σ⁻": "100 n π⁻",
  "Σ*⁺": "88 Λ π⁺ | 6 Σ⁺ π⁰ | 6 Σ⁰ π⁺",
  "Σ*⁰": "88 Λ π⁰ | 6 Σ⁺ π⁻ | 6 Σ⁻ π⁺",
  "Σ*⁻": "88 Λ π⁻ | 6 Σ⁻ π⁰ | 6 Σ⁰ π⁻",
  "Ξ⁰": "100 Λ π⁰",
  "Ξ⁻": "100 Λ π⁻",
  "Ξ*⁰": "66.7 Ξ⁻ π⁺ | 33.3 Ξ⁰ π⁰",
  "Ξ*⁻": "66.7 Ξ⁰ π⁻ | 33.3 Ξ⁻ π⁰",
  "Ω⁻": "67.8 Λ K⁻ | 23.6 Ξ⁰ π⁻ | 8.6 Ξ⁻ π⁰",

  "τ⁻": `17.8 ντ e⁻ ν̄e | 17.4 ντ μ⁻ ν̄μ | 11.5 ντ π⁻ | 26 ντ ρ⁻ | 19.5 ντ a₁⁻ | 5 ντ π⁻ π⁻ π⁺ π⁰
    | 1.3 ντ π⁻ π⁰ π⁰ π⁰ | 1.5 ντ K*⁻`,

  "D⁺": `${semileptonic(10, "K̄⁰")} | ${semileptonic(6, "K̄*⁰")} | 3 K̄⁰ π⁺ | 14 K̄⁰ π⁺ π⁰ | 10 K⁻ π⁺ π⁺ | 12 K̄⁰ a₁⁺
    | 6 K⁻ π⁺ π⁺ π⁰ | 5 K̄*⁰ ρ⁺ | 5 K̄⁰ π⁺ ω | 5 K*⁺ K̄⁰ | 3 φ π⁺ π⁰ | 5 π⁺ ρ⁰ π⁰`,
  "D⁰": `${semileptonic(4, "K⁻")} | ${semileptonic(2.5, "K*⁻")} | 4 K⁻ π⁺ | 14 K⁻ π⁺ π⁰ | 8 K⁻ π⁺ π⁰ π⁰ | 8 K⁻ π⁺ ρ⁰
    | 5 K⁻ π⁺ ω | 3 K̄⁰ π⁰ | 6 K̄⁰ π⁺ π⁻ | 11 K*⁻ ρ⁺ | 8 K̄⁰ ω π⁰ | 5 K̄*⁰ η | 2 K̄⁰ η′ | 4 K̄⁰ π⁰ π⁰ | 3 K⁺ K⁻ π⁰
    | 6 π⁺ π⁻ ρ⁰ π⁰`,
  "Ds⁺": `${semileptonic(4, "η")} | ${semileptonic(2.5, "φ")} | 6 τ⁺ ντ | 17 η ρ⁺ | 12 η′ ρ⁺ | 5 η′ π⁺ | 11 φ ρ⁺
    | 6 φ π⁺ | 8 K*⁺ K̄*⁰ | 6 K*⁺ K̄⁰ | 5 K⁺ K̄⁰ | 6 K⁺ K̄*⁰ | 5 π⁺ ρ⁰ π⁰`,
  "D*⁺": "67.7 D⁰ π⁺ | 30.7 D⁺ π⁰ | 1.6 D⁺ γ",
  "D*⁰": "62 D⁰ π⁰ | 38 D⁰ γ",
  "Ds*⁺": "94 Ds⁺ γ | 6 Ds⁺ π⁰",
  ηc: ONIUM,
  "J/ψ": `6 e⁺ e⁻ | 6 μ⁺ μ⁻ | ${spectator("88", ONIUM)}`,
  "Λc⁺": spectator("35 Λ | 15 Σ⁰ | 30 p K⁻ | 20 n K̄⁰", W_FROM_CHARM),
  "Σc⁺⁺": "100 Λc⁺ π⁺",
  "Σc⁺": "100 Λc⁺ π⁰",
  "Σc⁰": "100 Λc⁺ π⁻",
  "Σc*⁺⁺": "100 Λc⁺ π⁺",
  "Σc*⁺": "100 Λc⁺ π⁰",
  "Σc*⁰": "100 Λc⁺ π⁻",
  "Ξc⁺": spectator("100 Ξ⁰", W_FROM_CHARM),
  "Ξc⁰": spectator("100 Ξ⁻", W_FROM_CHARM),
  "Ωc⁰": spectator("100 Ω⁻", W_FROM_CHARM),

  "B⁺": spectator("25 D̄⁰ | 55 D̄*⁰ | 20 D*⁻ π⁺", W_FROM_BOTTOM),
  "B⁰": spectator("25 D⁻ | 55 D*⁻ | 20 D̄*⁰ π⁻", W_FROM_BOTTOM),
  "Bs⁰": spectator("30 Ds⁻ | 70 Ds*⁻", W_FROM_BOTTOM),
  "Bc⁺": `${semileptonic(8, "Bs⁰")} | 25 Bs⁰ π⁺ | 35 Bs*⁰ ρ⁺ | ${semileptonic(5, "J/ψ")} | 14 J/ψ a₁⁺`,
  "B*⁺": "100 B⁺ γ",
  "B*⁰": "100 B⁰ γ",
  "Bs*⁰": "100 Bs⁰ γ",
  ηb: ONIUM,
  Υ: ONIUM,
  "Λ̄b⁰": spectator("100 Λ̄c⁻", W_FROM_BOTTOM),
  "Σb⁺": "100 Λb⁰ π⁺",
  "Σb⁻": "100 Λb⁰ π⁻",
  "Ξ̄b⁰": spectator("100 Ξ̄c⁻", W_FROM_BOTTOM),
  "Ξ̄b⁺": spectator("100 Ξ̄c⁰", W_FROM_BOTTOM),
  "Ω̄b⁺": spectator("100 Ω̄c⁰", W_FROM_BOTTOM),
};
