// node-fetch gives a Node stream as a reply's body.

/** Closes a body that has no `cancel`. A test double's may be anything. */
export const destroyBody = (body: object): void => void Object(body).destroy?.();

/** Lets a clone's body run out, and says whether it could. Destroying it would block the original. */
export const drainClone = (body: object | null): boolean => !!Object(body).resume?.();
