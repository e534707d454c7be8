using CommandRunner;
using CommandRunner.Files;

namespace FileTools;

/// <summary>Copies files from elsewhere into the workspace.</summary>
[Command(Tags = ["files"], RollbackOnError = true)]
public partial class CopyIn
{
    /// <summary>The files to copy.</summary>
    [PathArgument(MustExist = true, Position = 0)] public required FileInfo[] Files { get; init; }

    /// <summary>The workspace's folder that gets them. By default, its root.</summary>
    [StringArgument(Short = 't')] public string To { get; init; } = "";

    private List<FileEntry> Run(Props props, CancellationToken token)
    {
        var workspace = (FileWorkspace)props.Workspace;
        var copies = new List<FileEntry>();
        foreach (var file in Files)
        {
            token.ThrowIfCancellationRequested();
            copies.Add(workspace.Create(Path.Join(To, file.Name), File.ReadAllBytes(file.FullName)));
        }

        return copies;
    }
}
