const cacheComponents = !!process.env.CACHE_COMPONENTS;

export default {
  cacheComponents,
  partialPrefetching: cacheComponents,
  // A `page.cached.jsx` needs cacheComponents.
  pageExtensions: ["js", "jsx", "ts", "tsx", ...(cacheComponents ? ["cached.jsx"] : [])],
  experimental: { cpus: 1 },
};
