using CommandRunner;
using CommandRunner.Files;

namespace Starter._1;

/// <summary>Puts a line at the top of each selected text file that lacks it.</summary>
[Command(Tags = ["files"], RollbackOnError = true)]
public partial class AddHeader
{
    /// <summary>The line to add.</summary>
    [StringArgument] public string Text { get; init; } = "Draft";

    private Verdict Validate(Props props) =>
        props.Selected.OfType<FileEntry>().Any() ? Verdict.Proceed : Verdict.Abort("Select some files first.");

    private int Run(Props props, ArgumentResult args)
    {
        var lacking = props.Selected.OfType<FileEntry>().Where(file => file.IsText && new StringReader(file.ReadText()).ReadLine() != args.Text).ToList();
        foreach (var file in lacking)
        {
            file.WriteText($"{args.Text}\n{file.ReadText()}");
        }

        return lacking.Count;
    }

    private void OnExecuted(Props props, int changed) => props.SendNotification($"Files changed: {changed}");
}
