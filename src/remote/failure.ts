import { CrosswalkError, messageOf } from '../findings/error.js';
import { shownUrl } from './address.js';

/** A request that came to nothing. */
export class RemoteError extends CrosswalkError {
  readonly status: number | undefined;
  /** Whether the same request may succeed later. */
  readonly transient: boolean;

  constructor(reason: string, url: URL, { status, transient = false }: { status?: number; transient?: boolean } = {}) {
    super(reason, { file: shownUrl(url) });
    this.status = status;
    this.transient = transient;
  }
}

/** For `catch`: the failure of a request as a value. Any other error is thrown on. */
export function asFailure(error: unknown): RemoteError {
  if (error instanceof RemoteError) return error;
  throw error;
}

/** A compressed reply whose body did not arrive whole. */
export class CompressedReplyError extends RemoteError {}

const CUT_OFF = 'The connection broke before the reply was complete.';
const NO_ROUTE = 'The server cannot be reached. Check the network, or set HTTPS_PROXY.';
const TRANSIENT_FAULTS: Record<string, string> = {
  ECONNREFUSED: 'The server refused the connection. Check the address and port, and that the server is running.',
  EAI_AGAIN: 'The host name could not be looked up. Check the network, or set HTTPS_PROXY.',
  ENETUNREACH: NO_ROUTE,
  EHOSTUNREACH: NO_ROUTE,
  ECONNRESET: CUT_OFF,
  EPIPE: CUT_OFF,
  UND_ERR_SOCKET: CUT_OFF,
  UND_ERR_RES_CONTENT_LENGTH_MISMATCH: CUT_OFF,
  Z_BUF_ERROR: CUT_OFF,
};

/** Words an error of the network, of TLS or of decompression. */
export function networkFailure(error: unknown, url: URL, timeout: number): CrosswalkError {
  if (error instanceof CrosswalkError) return error;
  const { code = '', name } = error as NodeJS.ErrnoException;
  if (name === 'TimeoutError' || /TIMEOUT|TIMEDOUT/.test(code)) {
    const reason = `The request timed out: the server did not answer within ${timeout} s.`;
    return new RemoteError(reason, url, { transient: true });
  }
  const known = TRANSIENT_FAULTS[code];
  if (known) return new RemoteError(known, url, { transient: true });
  if (code === 'ENOTFOUND') return new RemoteError('There is no host of that name. Check the address.', url);
  const advice = /CERT|VERIFY/.test(code)
    ? " To trust a private authority, set NODE_EXTRA_CA_CERTS to its certificate's file."
    : '';
  return new RemoteError(`The request failed (${messageOf(error).trim()}).${advice}`, url);
}
