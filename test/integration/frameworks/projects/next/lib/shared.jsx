import { createApi } from "surefetch/api";

export const API = process.env.API_URL;

export const apiWith = (options) => createApi({ "GET /count/{name}": {} }, options);

export const show = ([value, error]) => <output>{error ? error.name : `${value}`}</output>;
