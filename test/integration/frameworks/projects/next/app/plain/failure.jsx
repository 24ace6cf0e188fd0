"use client";
import { fromPlain, HttpError } from "surefetch";

export function Failure({ plain }) {
  const [, error] = fromPlain(plain);
  return <output>{`${error instanceof HttpError} ${error.status} ${error.data.reason}`}</output>;
}
