import type { Finding } from '../../findings/finding.js';
import { loadReport, type Report } from '../../findings/reports/report.js';
import type { Run } from '../../pipeline/run.js';
import { Spool } from '../../syntax/spool.js';

const CHUNK = 256 * 1024;

/** A report that waits for the process which owns its file. */
export class ReportBuffer {
  readonly #spool = new Spool(4 * CHUNK);
  #text: string;

  private constructor(private readonly report: Report) {
    this.#text = report.open();
  }

  static async for(fileName: string): Promise<ReportBuffer> {
    return new ReportBuffer(await loadReport(fileName));
  }

  add(finding: Finding): void {
    if ((this.#text += this.report.add(finding)).length < CHUNK) return;
    this.#spool.add(Buffer.from(this.#text));
    this.#text = '';
  }

  end({ summary, groups }: Run): void {
    this.#spool.add(Buffer.from(this.#text + this.report.close(summary, groups)));
  }

  async *chunks(): AsyncGenerator<Uint8Array> {
    yield* this.#spool;
  }

  close(): void {
    this.#spool.close();
  }
}
