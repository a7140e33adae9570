//! The primitives on output, files and clocks.

super::rows! {
    OUTPUT_PRINT: Writes printing::output_print(values [Shown], separator, end) -> None;
    OUTPUT_WRITE: Writes printing::output_write(text) -> Index;
    OUTPUT_WRITE_BYTES: Writes printing::output_write_bytes(bytes) -> None;
    OUTPUT_FLUSH: Writes printing::output_flush() -> None;
    OUTPUT_CLOSE: Writes printing::output_close() -> None;
    OUTPUT_IS_CLOSED: Writes printing::output_is_closed() -> Bool;
    /// An opaque file, or the `errno` of the failure.
    FILE_OPEN: Writes files::file_open(source, mode, newline) -> Any;
    FILE_READ: Writes files::file_read(file, most) -> Str;
    FILE_READ_LINE: Writes files::file_read_line(file, most) -> Str;
    FILE_READ_BARE_LINE: Writes files::file_read_bare_line(file) -> Str;
    FILE_UNDECODABLE: Writes files::file_undecodable(file) -> Index;
    FILE_READ_BYTES: Writes files::file_read_bytes(file, most) -> Int;
    FILE_READ_LINE_OF_BYTES: Writes files::file_read_line_of_bytes(file, most) -> Int;
    FILE_READ_RAW: Writes files::file_read_raw(file, most) -> Int;
    FILE_PEEK: Writes files::file_peek(file) -> Int;
    FILE_HAS_ENDED: Writes files::file_has_ended(file) -> Bool;
    FILE_PRINT: Writes printing::file_print(file, values [Shown], separator, end) -> None;
    FILE_WRITE: Writes files::file_write(file, text) -> Index;
    FILE_WRITE_BYTES: Writes files::file_write_bytes(file, bytes) -> None;
    FILE_TELL: Writes files::file_tell(file) -> Int;
    FILE_SEEK: Writes files::file_seek(file, offset, origin) -> Int;
    FILE_TRUNCATE: Writes files::file_truncate(file, size) -> Int;
    FILE_FLUSH: Writes files::file_flush(file) -> None;
    FILE_CLOSE: Writes files::file_close(file) -> None;
    FILE_RELEASE: Writes files::file_release(file) -> None;
    FILE_DESCRIPTOR: Writes files::file_descriptor(file) -> Index;
    IS_TERMINAL: Writes files::is_terminal(descriptor) -> Bool;
    DESCRIBE_ERROR: Pure channels::describe_error(code) -> Str;
    COMMAND_LINE: Allocates command_line::command_line() -> Strs;
    CARRIED_PATHS: Allocates carried::carried_paths() -> Strs;
    /// A buffer, which is empty if there is no such file.
    CARRIED_FILE: Allocates carried::carried_file(path) -> Int;

    CLOCK_NANOSECONDS: Writes clock::clock_nanoseconds(clock) -> Int;
}
