export type FileMode = 'file' | 'executable' | 'symlink' | 'submodule';
/** A path is relative to the snapshot's root and uses forward slashes on every platform. */
export interface Entry {
    path: string;
    mode: FileMode;
    /** The git object id, where the source has one. */
    id?: string;
}
export type FileContent = 
/** `text` is given by a source that has decoded the bytes already. */
{
    bytes: Uint8Array;
    text?: string;
}
/** Past the size limit. `binary` is false where the source cannot tell. */
 | {
    size: number;
    binary: boolean;
} | {
    error: string;
};
/** The files at one revision, read-only. Calls take many paths so that a remote source can batch. */
export interface Snapshot {
    /** A path that does not exist, or is a directory, is left out. */
    stat(paths: readonly string[]): Promise<Map<string, Entry>>;
    /** Every file below a directory, at any depth. The root is ''. */
    list(directory: string): Promise<Entry[]>;
    /** A path that does not exist is left out. A symlink is never followed: it reads as an error. */
    read(paths: readonly string[], maxBytes: number): Promise<Map<string, FileContent>>;
    /** The names directly in a directory, where the source can tell at once. It spares many questions. */
    namesIn?(directory: string): string[] | undefined;
    /**
     * A word for each file that changes whenever its content does, known without reading it. A file that
     * the source cannot vouch for is left out. Ask before reading, as the file may change in between.
     */
    versions?(paths: readonly string[]): Promise<Map<string, string>>;
}
export declare function modeFromGit(octal: string): FileMode;
export declare function isRegularFile(mode: FileMode): boolean;
export declare function notRegularFile(mode: FileMode): FileContent;
export declare function isWithin(path: string, directory: string): boolean;
