import { Suspense } from "react";

export default function Layout({ children }) {
  // Without a boundary, a redirect or a 404 shows in the status. cacheComponents needs one.
  const page = process.env.CACHE_COMPONENTS ? <Suspense>{children}</Suspense> : children;
  return (
    <html lang="en">
      <body>{page}</body>
    </html>
  );
}
