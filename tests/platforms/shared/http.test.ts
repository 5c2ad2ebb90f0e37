import { expect, it } from "vitest";
import { neverConnected } from "../../../src/platforms/shared/http.js";

it("takes a refused certificate or handshake as nothing sent, and a broken connection as in doubt", () => {
  const before = [
    "ECONNREFUSED",
    "CERT_HAS_EXPIRED",
    "UNABLE_TO_VERIFY_LEAF_SIGNATURE",
    "UNABLE_TO_GET_CRL",
    "INVALID_PURPOSE",
    "ERR_SSL_WRONG_VERSION_NUMBER",
    "ERR_SSL_SSLV3_ALERT_HANDSHAKE_FAILURE",
    "ERR_TLS_HANDSHAKE_TIMEOUT",
  ];
  const perhapsAfter = ["", "ECONNRESET", "EPIPE", "ETIMEDOUT", "ERR_SSL_DECRYPTION_FAILED_OR_BAD_RECORD_MAC"];
  expect([...before, ...perhapsAfter].filter(neverConnected)).toEqual(before);
});
