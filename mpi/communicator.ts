// The few calls of MPI that the sweeps need, on all processes of the job.
import { firstLine, type Foreign, type Koffi, loadKoffi, type SharedLibrary } from '../native/koffi.js';

const USUAL = [
  'libmpich.so.12',
  'libmpi.so.12',
  'libmpi.so.40',
  'libmpi.so',
  'libmpi.12.dylib',
  'libmpi.40.dylib',
  'libmpi.dylib',
];

/** The doubles in one message. MPI counts in 32 bits, and some transports count bytes, so a longer one is split. */
export const limits = { message: 2 ** 27 };

/** What differs between the two binary interfaces. */
interface Abi {
  readonly handle: 'int' | 'void *';
  readonly world: unknown;
  readonly double: unknown;
  readonly sum: unknown;
  readonly max: unknown;
  readonly nobody: number;
}

/** Intel MPI, MVAPICH and Cray's share it. */
const MPICH: Abi = {
  handle: 'int',
  world: 0x44000000,
  double: 0x4c00080b,
  sum: 0x58000003,
  max: 0x58000001,
  nobody: -1,
};

function abiOf(library: SharedLibrary): Abi {
  try {
    const [world, double, sum, max] = ['comm_world', 'double', 'op_sum', 'op_max'].map((name) =>
      library.symbol(`ompi_mpi_${name}`, 'void *'),
    );
    return { handle: 'void *', world, double, sum, max, nobody: -2 };
  } catch {
    return MPICH;
  }
}

function open(path?: string): SharedLibrary {
  let koffi: Koffi;
  try {
    koffi = loadKoffi();
  } catch (cause) {
    throw new Error(`connect: the package koffi did not load; npm install koffi (${firstLine(cause)})`, { cause });
  }
  // UCX, under most MPIs, patches the allocator as it loads, which V8's running threads do not survive. It also takes
  // the signal on which WebAssembly's bounds checks rest.
  process.env.UCX_MEM_EVENTS ??= 'no';
  process.env.UCX_MEM_MMAP_HOOK_MODE ??= 'none';
  process.env.UCX_ERROR_SIGNALS ??= '';
  // The library must be the launcher's own.
  const usual = process.env.OMPI_COMM_WORLD_SIZE ? USUAL.filter((name) => !name.includes('.12')) : USUAL;
  const faults = [];
  for (const name of path ? [path] : usual) {
    try {
      const library = koffi.load(name, { global: true });
      library.func('MPI_Init', 'int', ['void *', 'void *']);
      return library;
    } catch (error) {
      faults.push(firstLine(error));
    }
  }
  const advice = 'install MPICH or Open MPI (on Debian, apt install mpich), or give the path of its shared library';
  throw new Error(
    `connect: ${path ? `${path} did not load as an MPI library` : 'no MPI library was found'}; ${advice} (${faults[0]})`,
  );
}

export class Communicator {
  readonly rank: number;
  readonly size: number;
  /** What this process has passed to MPI to send. */
  bytesSent = 0;
  private readonly abi: Abi;
  private readonly calls: Record<'Allreduce' | 'Sendrecv' | 'Finalize' | 'Abort', Foreign>;

  /** Starts MPI, which a process can do once. MPI's own handler ends the job if a call fails. */
  constructor(path?: string) {
    const library = open(path);
    const { handle, world } = (this.abi = abiOf(library));
    const bind = (name: string, ...parameters: string[]) => library.func(`MPI_${name}`, 'int', parameters);
    const message = ['void *', 'int', handle, 'int', 'int'];
    this.calls = {
      Allreduce: bind('Allreduce', 'void *', 'void *', 'int', handle, handle, handle),
      Sendrecv: bind('Sendrecv', ...message, ...message, handle, 'void *'),
      Finalize: bind('Finalize'),
      Abort: bind('Abort', handle, 'int'),
    };
    bind('Init', 'void *', 'void *')(null, null);
    [this.rank, this.size] = ['Comm_rank', 'Comm_size'].map((name) => {
      const answer = new Int32Array(1);
      bind(name, handle, 'void *')(world, answer);
      return answer[0];
    });
  }

  /** The entrywise sum or maximum over all processes. */
  reduce(operation: 'sum' | 'max', mine: Float64Array): Float64Array {
    const { abi, calls } = this;
    const all = new Float64Array(mine.length);
    for (let at = 0; at < mine.length; at += limits.message) {
      const part = mine.subarray(at, at + limits.message);
      calls.Allreduce(part, all.subarray(at), part.length, abi.double, abi[operation], abi.world);
    }
    if (this.size > 1) this.bytesSent += mine.byteLength;
    return all;
  }

  /** The lists of all processes, by rank. They have one length. */
  gather(mine: readonly number[]): number[][] {
    const table = new Float64Array(this.size * mine.length);
    table.set(mine, this.rank * mine.length);
    const all = this.reduce('sum', table);
    return Array.from({ length: this.size }, (_, rank) => [
      ...all.subarray(rank * mine.length, (rank + 1) * mine.length),
    ]);
  }

  /** Sends to the rank `shift` places on, and receives from the one as far back. Either array may be empty. */
  shift(shift: number, outgoing: Float64Array, incoming: Float64Array): void {
    const { abi, calls, rank, size } = this;
    const piece = (array: Float64Array, at: number, peer: number) => {
      const part = array.subarray(at, at + limits.message);
      return part.length > 0 ? [part, part.length, abi.double, peer % size, 0] : [null, 0, abi.double, abi.nobody, 0];
    };
    for (let at = 0; at < Math.max(outgoing.length, incoming.length); at += limits.message) {
      calls.Sendrecv(
        ...piece(outgoing, at, rank + shift),
        ...piece(incoming, at, rank + size - shift),
        abi.world,
        new Int32Array(16),
      );
    }
    this.bytesSent += outgoing.byteLength;
  }

  finalize(): void {
    this.calls.Finalize();
  }

  /** Ends every process of the job. */
  abort(code: number): void {
    this.calls.Abort(this.abi.world, code);
  }
}
