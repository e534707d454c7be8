using System.Security.Cryptography;

namespace CommandRunner.Tool;

/// <summary>A cache entry: a header with the format version, its key, the build, and a checksum of all that.</summary>
internal static class BuildFile
{
    private const string Header = "commandrunner build 2";

    public static byte[] Encode(string key, Build build)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        Texts(Header, key);
        writer.Write(build.Image.Length);
        writer.Write(build.Image);
        Each(build.Commands, command =>
        {
            Texts(command.Name, command.TypeName, command.Path);
            writer.Write(command.IsDebug);
        });
        Each(build.Problems, problem =>
        {
            writer.Write(problem.Id);
            writer.Write(problem.IsError);
            Texts(problem.Message, problem.Path);
            writer.Write(problem.Line);
            writer.Write(problem.Column);
        });
        Each(build.LeftOut, file =>
        {
            Texts(file.Path, file.Needs);
            Each(file.Commands, name => Texts(name));
        });
        Each(build.Dump, file => Texts(file.Path, file.Text));
        Texts(build.Packages);
        writer.Write(SHA256.HashData(bytes.ToArray()));
        return bytes.ToArray();

        void Texts(params string[] texts) => Array.ForEach(texts, text => writer.Write(WithoutLoneSurrogates(text)));

        void Each<T>(T[] items, Action<T> write)
        {
            writer.Write(items.Length);
            Array.ForEach(items, write);
        }
    }

    /// <summary>Null if it is damaged, of another format, or another key's.</summary>
    public static Build? Decode(string key, byte[] bytes)
    {
        var length = bytes.Length - SHA256.HashSizeInBytes;
        if (length <= 0 || !SHA256.HashData(bytes.AsSpan(0, length)).AsSpan().SequenceEqual(bytes.AsSpan(length)))
        {
            return null;
        }

        using var reader = new BinaryReader(new MemoryStream(bytes, 0, length));
        return reader.ReadString() != Header || reader.ReadString() != key ? null : new(
            reader.ReadBytes(reader.ReadInt32()),
            Each(() => new BuiltCommand(reader.ReadString(), reader.ReadString(), reader.ReadString(), reader.ReadBoolean())),
            Each(() => new Problem(reader.ReadString(), reader.ReadBoolean(), reader.ReadString(), reader.ReadString(), reader.ReadInt32(), reader.ReadInt32())),
            Each(() => new LeftOutFile(reader.ReadString(), reader.ReadString(), Each(reader.ReadString))),
            Each(() => new DumpedFile(reader.ReadString(), reader.ReadString())))
        {
            Packages = reader.ReadString(),
        };

        T[] Each<T>(Func<T> read)
        {
            var items = new T[reader.ReadInt32()];
            for (var i = 0; i < items.Length; i++)
            {
                items[i] = read();
            }

            return items;
        }
    }

    /// <summary>A message may quote half of a pair, which the writer would refuse.</summary>
    private static string WithoutLoneSurrogates(string text) => System.Text.Encoding.UTF8.GetString(System.Text.Encoding.UTF8.GetBytes(text));
}
