export const isBrowser = (): boolean => "isSecureContext" in globalThis && !!globalThis.location;
