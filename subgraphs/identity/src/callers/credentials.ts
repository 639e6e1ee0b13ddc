/** What a request holds that can tell who sent it. */
export interface Credentials {
  readonly authorization?: string;
  /** The client's address, as far as trusted proxies vouch for it. */
  readonly clientAddress?: string;
  readonly headers?: Readonly<Record<string, string | string[] | undefined>>;
  /** The other end of the socket is one of the configured proxies. */
  readonly fromTrustedProxy?: boolean;
  /** Our own scheme and host, as the client sees them. */
  readonly origin?: string;
}
