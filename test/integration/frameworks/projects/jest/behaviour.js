const { SERVER } = process.env;

/** What holds for every way to reach the loopback server. */
exports.testCalls = ({ getBlob, getJson, getText, head, postJson }) => {
  test("reads JSON, text, a Blob and headers", async () => {
    expect((await getJson(`${SERVER}/user`)).toTuple()).toEqual([{ name: "Zoë" }, null]);
    expect((await getText(`${SERVER}/user`)).toTuple()).toEqual(['{"name":"Zoë"}', null]);
    expect((await getBlob(`${SERVER}/user`)).value.size).toBe(15);
    expect((await head(`${SERVER}/user`)).value.get("content-type")).toBe("application/json");
  });

  test("sends JSON", async () => {
    expect((await postJson(`${SERVER}/echo`, { a: "é" })).toTuple()).toEqual([{ a: "é" }, null]);
  });

  test("gives an HttpError with its data", async () => {
    const { error } = await getJson(`${SERVER}/missing`);
    expect(error).toMatchObject({ name: "HttpError", status: 404, data: { why: "gone" } });
  });

  test("reads a long body after a hook has seen the reply", async () => {
    const onResponse = jest.fn();
    const { value, error } = await getText(`${SERVER}/long`, { onResponse, timeout: 3000 });
    expect([value?.length, error]).toEqual([300_000, null]);
    expect(onResponse).toHaveBeenCalledTimes(1);
  });
};

exports.testFailures = ({ getJson }) => {
  test("times out", async () => {
    expect((await getJson(`${SERVER}/silent`, { timeout: 30 })).error.name).toBe("TimeoutError");
  });

  test("retries a broken connection", async () => {
    const { error } = await getJson(`${SERVER}/reset`, { retry: { delay: 0 } });
    expect(error).toMatchObject({ name: "NetworkError", attempts: 3 });
  });
};
