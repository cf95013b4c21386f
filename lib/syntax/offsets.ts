import type { Components } from './components.js';

export type ComponentName = keyof Components;

/** The index at which each part starts in the text that was split. An absent part has no width. */
export function offsetsOf(parts: Components): Record<ComponentName, number> {
  const widthWithDelimiter = (part: string | undefined): number =>
    part === undefined ? 0 : part.length + 1;
  const userinfo = widthWithDelimiter(parts.scheme) + (parts.host === undefined ? 0 : 2);
  const host = userinfo + widthWithDelimiter(parts.userinfo);
  const hostEnd = host + (parts.host?.length ?? 0);
  const path = hostEnd + widthWithDelimiter(parts.port);
  const pathEnd = path + parts.path.length;
  const queryEnd = pathEnd + widthWithDelimiter(parts.query);
  return {
    scheme: 0,
    userinfo,
    host,
    port: hostEnd + 1,
    path,
    query: pathEnd + 1,
    fragment: queryEnd + 1,
  };
}
