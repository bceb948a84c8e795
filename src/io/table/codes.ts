import { isPdgCode } from "../../physics/pdgCodes.ts";

/** The values of a column that are looked at, from the top. */
const SAMPLE_SIZE = 2000;
/** Generators have a few codes of their own. Of row numbers and of other schemes, a third or more fail. */
const MOST_ODD = 0.2;
const FEWEST_TELLING = 3;

/** Tells from its first values whether a column holds PDG codes, whatever its title promises. */
export class CodeCheck {
  private seen = 0;
  private readonly odd: number[] = [];
  private readonly sound = new Set<number>();

  isFull(): boolean {
    return this.seen >= SAMPLE_SIZE;
  }

  add(value: number): void {
    // These two stand for "none".
    if (this.isFull() || value === 0 || value === -1 || Number.isNaN(value)) return;
    this.seen++;
    if (this.sound.has(value)) return;
    if (isPdgCode(value)) this.sound.add(value);
    else this.odd.push(value);
  }

  /** Some of the values that are no codes, if there are too many of them. */
  doubt(): string | null {
    const { odd, seen } = this;
    if (odd.length < FEWEST_TELLING || odd.length <= MOST_ODD * seen) return null;
    return [...new Set(odd)].slice(0, FEWEST_TELLING).join(", ");
  }
}
