export interface FilePathOptions {
  /** Whether the path is a Windows path, or else a POSIX one. Default: as on this system. */
  windows?: boolean | undefined;
}

export function isWindows(options: FilePathOptions | undefined): boolean {
  return options?.windows ?? process.platform === 'win32';
}
