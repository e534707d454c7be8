using System.Text;

namespace CommandRunner.Cli;

internal static class Picture
{
    public static void Write(HostSession session, CommandWorkspace workspace, IReadOnlyList<object> selection, ViewFocus? focus)
    {
        // This file is written outside the journal, so a slip must not be able to name the workspace itself.
        var path = session.Line.ValueOf(HostFlags.Picture)!;
        if (!path.EndsWith(".svg", StringComparison.OrdinalIgnoreCase))
        {
            throw new UsageException($"--picture writes SVG, so its file's name must end in .svg: '{path}'.");
        }

        var svg = workspace.GetPicture(selection, focus) ?? throw new UsageException("--picture: this workspace has no picture.");
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        AtomicFile.Write(path, Encoding.UTF8.GetBytes(svg));
        session.Report.Remark($"Wrote {path}.");
    }
}
