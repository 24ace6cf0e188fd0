import { keepPreviousData, QueryClientProvider } from "@tanstack/react-query";
import { ReactQueryDevtools } from "@tanstack/react-query-devtools";
import { StrictMode, useState, type ReactNode } from "react";
import { createRoot } from "react-dom/client";
import { queries, useGet, usePost } from "./api.ts";

function TodoList(): ReactNode {
  const [page, setPage] = useState(1);
  const { data, error } = useGet(
    "/todos",
    { query: { page } },
    { placeholderData: keepPreviousData },
  );
  if (error) return <p role="alert">{error.message}</p>;
  if (!data) return <p>Loading…</p>;
  return (
    <section>
      <ul>
        {data.todos.map(({ id, title }) => (
          <li key={id} className={id < 0 ? "unsaved" : undefined}>
            {title}
          </li>
        ))}
      </ul>
      <button disabled={page === 1} onClick={() => setPage(page - 1)}>
        Previous
      </button>
      {` Page ${page} of ${data.pages} `}
      <button disabled={page >= data.pages} onClick={() => setPage(page + 1)}>
        Next
      </button>
    </section>
  );
}

function NewTodo(): ReactNode {
  const [title, setTitle] = useState("");
  const add = usePost("/todos", {
    invalidates: ["/todos"],
    optimistic({ body }, update) {
      const guess = { id: -Date.now(), title: body.title };
      update("GET /todos", { query: { page: 1 } }, (list) => ({
        ...list,
        todos: [guess, ...list.todos],
      }));
    },
  });
  const { error } = add;
  const refusal =
    error?.name === "HttpError" && error.status === 409 ? error.data?.reason : undefined;
  return (
    <form
      onSubmit={async (event) => {
        event.preventDefault();
        const saved = await add.mutateAsync({ body: { title } });
        if (saved.ok) setTitle("");
      }}
    >
      <input
        aria-label="Title"
        placeholder="A title. One that is taken rolls back"
        required
        value={title}
        onChange={(event) => setTitle(event.target.value)}
      />
      <button>Add</button>
      {error && <p role="alert">{refusal ?? error.message}</p>}
    </form>
  );
}

function Report(): ReactNode {
  const { result, invalidate } = useGet("/report");
  if (!result) return <p>Loading the report…</p>;
  if (result.ok) return <p>{result.value.done} done</p>;
  return (
    <p role="alert">
      {result.error.message} <button onClick={invalidate}>Try again</button>
    </p>
  );
}

// The hooks need no provider. The devtools do.
createRoot(document.querySelector("main")!).render(
  <StrictMode>
    <QueryClientProvider client={queries.queryClient}>
      <h1>Things to do</h1>
      <NewTodo />
      <TodoList />
      <Report />
      <ReactQueryDevtools initialIsOpen />
    </QueryClientProvider>
  </StrictMode>,
);
