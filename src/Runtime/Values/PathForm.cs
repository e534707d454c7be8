using System.Diagnostics.CodeAnalysis;
using CommandRunner.CompilerServices;

namespace CommandRunner;

internal sealed class PathForm<T>(Func<string, T> create) : ValueForm<T>
    where T : FileSystemInfo
{
    /// <summary>It caches what it saw on disk, and <c>MoveTo</c> changes it.</summary>
    internal override bool IsMutable => true;

    internal override string Describe(ArgumentSchema schema) =>
        $"the path of {(schema.MustExist ? "an existing" : "a")} {(typeof(T) == typeof(FileInfo) ? "file" : "folder")}";

    internal override string Format(T value) => PathForm.TextOf(value);

    internal override T Copy(T value) => create(PathForm.TextOf(value));

    internal override bool TryParse(string text, [MaybeNullWhen(false)] out T value)
    {
        try
        {
            value = string.IsNullOrWhiteSpace(text) ? null : create(text);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException or IOException)
        {
            value = null;
        }

        return value is not null;
    }

    /// <summary>A committed path is a full one, so that it names the same file when it is read in another directory.</summary>
    internal override bool TryCommit(object input, ArgumentSchema schema, [MaybeNullWhen(false)] out T value)
    {
        value = base.TryCommit(input, schema, out var given) ? create(given.FullName) : null;
        return value is not null;
    }
}

internal static class PathForm
{
    /// <summary>The path as it was written, while that still leads to the same place.</summary>
    public static string TextOf(FileSystemInfo path)
    {
        var written = path.ToString();
        return Path.GetFullPath(written) == path.FullName ? written : path.FullName;
    }

    public static string Identity(FileSystemInfo path) => path.FullName.TrimEnd(Path.DirectorySeparatorChar);

    /// <summary>Null if it exists. The path is given whole, since its end is what tells it from others.</summary>
    public static string? DescribeMissing(string argument, FileSystemInfo path)
    {
        var (isFile, isFolder) = (File.Exists(path.FullName), Directory.Exists(path.FullName));
        if (path is FileInfo ? isFile : isFolder)
        {
            return null;
        }

        var found = isFile ? "is a file" : isFolder ? "is a folder" : "does not exist";
        return $"{argument} must be an existing {(path is FileInfo ? "file" : "folder")}, but {Quoting.QuotePath(path.FullName)} {found}.";
    }
}
