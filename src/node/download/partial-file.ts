import { randomUUID } from "node:crypto";
import { open, realpath, rename, rm, stat, type FileHandle } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

/** A file that is written under a temporary name, and takes its own only when it is whole. */
export class PartialFile {
  /** The absolute path that the caller named. */
  readonly path: string;
  /** How many bytes are written. */
  size = 0;
  readonly #target: string;
  readonly #temporary: string;
  readonly #handle: FileHandle;
  /** A try that timed out may still have a write under way when the next one begins. */
  #queue: Promise<unknown> = Promise.resolve();

  private constructor(path: string, target: string, temporary: string, handle: FileHandle) {
    this.path = path;
    this.#target = target;
    this.#temporary = temporary;
    this.#handle = handle;
  }

  /** Rejects where no file can be written. */
  static async open(given: string | URL): Promise<PartialFile> {
    const named = typeof given === "string" ? given : fileURLToPath(given);
    const path = resolve(named);
    const old = await stat(path).catch((thrown: NodeJS.ErrnoException) => {
      if (thrown.code !== "ENOENT") throw thrown;
    });
    if (old ? !old.isFile() : named.endsWith("/")) throw new Error("it is not a regular file");
    // A rename would replace a link, and not the file that it leads to.
    const target = old ? await realpath(path) : path;
    // In the same folder, since a rename cannot cross file systems.
    const temporary = join(dirname(target), `.${randomUUID()}.part`);
    const handle = await open(temporary, "wx", old?.mode);
    if (old) {
      // A new file has our group, and a mode that the umask has cut. Some disks can change neither.
      await handle.chown(-1, old.gid).catch(() => {});
      await handle.chmod(old.mode & 0o777).catch(() => {});
    }
    return new PartialFile(path, target, temporary, handle);
  }

  empty(): Promise<void> {
    return this.#enqueue(async () => {
      await this.#handle.truncate(0);
      this.size = 0;
    });
  }

  append(bytes: Uint8Array): Promise<void> {
    return this.#enqueue(async () => {
      // A disk that is nearly full takes a part, and fails only at the next write.
      for (let rest = bytes; rest.length > 0;) {
        const { bytesWritten } = await this.#handle.write(rest, 0, rest.length, this.size);
        this.size += bytesWritten;
        rest = rest.subarray(bytesWritten);
      }
    });
  }

  /** Puts the bytes on the disk, so that a crash after the rename cannot leave an empty file. */
  flush(): Promise<void> {
    return this.#enqueue(() => this.#handle.sync());
  }

  async commit(): Promise<void> {
    await this.#handle.close();
    await rename(this.#temporary, this.#target);
  }

  /** Leaves no temporary file. It never rejects, so as not to hide why the download failed. */
  async cleanUp(): Promise<void> {
    await this.#enqueue(() => this.#handle.close()).catch(() => {});
    await rm(this.#temporary, { force: true }).catch(() => {});
  }

  #enqueue(work: () => Promise<void>): Promise<void> {
    const done = this.#queue.then(work);
    this.#queue = done.catch(() => {});
    return done;
  }
}
