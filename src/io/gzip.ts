import { InputError } from "../physics/errors.ts";

export async function* gunzip(
  chunks: AsyncIterable<Uint8Array>,
  name: string,
  _onTruncated: () => void,
): AsyncGenerator<Uint8Array> {
  const iterator = chunks[Symbol.asyncIterator]();
  const packed = new ReadableStream<BufferSource>({
    async pull(controller) {
      const next = await iterator.next();
      if (next.done) controller.close();
      else controller.enqueue(next.value.slice());
    },
  });
  try {
    yield* packed.pipeThrough(new DecompressionStream("gzip"));
  } catch {
    throw new InputError(`${name}: the gzip data are damaged.`);
  }
}
