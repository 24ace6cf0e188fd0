let count = 0;

export const GET = () => Response.json(++count);
