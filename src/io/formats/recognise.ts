import { InputError } from "../../physics/errors.ts";
import { MAX_TITLE_LINES } from "../limits.ts";
import { type Line, quoted } from "../line.ts";
import type { Parser, Sink } from "../sink.ts";
import { CsvParser } from "./csv.ts";
import { findHeader } from "./csvHeader.ts";

const KNOWN = "OSCAR1997A, OSCAR1999A, OSCAR2013, SMASH ASCII, UrQMD f13 and f14, AMPT, HepMC2, HepMC3";

/** Finds the format from the first lines. */
export class Recogniser {
  parser: Parser | null = null;
  private tried = 0;
  private complaint = "";

  constructor(private readonly sink: Sink) {}

  /** The parser that is to read from this line on, or null if the line is passed over as a title. */
  tryLine(line: Line): Parser | null {
    const { sink } = this;
    const header = findHeader(line);
    if (typeof header === "string") this.complaint = `, line ${line.number}: ${header}`;
    else if (header) this.parser = new CsvParser(sink, header);
    this.complaint ||=
      `, line ${line.number}: ${quoted(line.text())} starts no known format. Those read are ${KNOWN}, ` +
      "and a CSV with the header event,pdg,t,x,y,z,E,px,py,pz.";
    if (!this.parser && ++this.tried > MAX_TITLE_LINES) this.refuse();
    return this.parser;
  }

  refuse(): never {
    throw new InputError(`${this.sink.report.name}${this.complaint || ": the file is empty."}`);
  }
}
