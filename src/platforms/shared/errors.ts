/** Whether a network error's code arises before a connection is made, so that nothing was sent. */
export function neverConnected(code: string): boolean {
  return /^(?:ECONNREFUSED|ENOTFOUND|EAI_AGAIN|E(?:NET|HOST)UNREACH|UND_ERR_CONNECT_TIMEOUT)$|CERT/.test(code);
}
