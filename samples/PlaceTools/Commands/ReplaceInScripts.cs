using System.Text;
using System.Text.RegularExpressions;
using CommandRunner;
using CommandRunner.Roblox;

namespace PlaceTools;

/// <summary>Replaces text in the scripts inside the selection, or in the whole place.</summary>
[Command(Tags = ["place", "scripts"], RollbackOnError = true)]
public partial class ReplaceInScripts
{
    /// <summary>What to look for.</summary>
    [StringArgument(Position = 0)] public required string Find { get; init; }

    /// <summary>What to put in its place.</summary>
    [StringArgument(Position = 1)] public string With { get; init; } = "";

    /// <summary>Read Find as a regular expression, whose groups are $1, $2 and so on in With.</summary>
    [SwitchArgument] public bool Regex { get; init; }

    private Verdict Validate(Props props)
    {
        if (props.Workspace is not Place)
        {
            return Verdict.Abort("Open a place or model file first");
        }

        try
        {
            Replace("", Find, With);
            return Find.Length > 0 ? Verdict.Proceed : Verdict.Abort("Say what to find");
        }
        catch (RegexParseException error)
        {
            return Verdict.Abort(error.Message);
        }
    }

    private int Run(Props props, CancellationToken token)
    {
        var roots = props.Selected.Count > 0 ? props.Outermost() : ((Place)props.Workspace).Roots;
        var scripts = roots.SelectMany(root => root.GetDescendants().Prepend(root)).Where(instance => instance.IsA("LuaSourceContainer"));
        var changed = 0;
        foreach (var script in scripts)
        {
            token.ThrowIfCancellationRequested();
            script.TryGetProperty("Source", out var source);
            if (Edit(source) is { } edited)
            {
                script["Source"] = edited;
                changed++;
            }
        }

        return changed;
    }

    private static void OnExecuted(Props props, int changed) => props.SendNotification($"Changed {Selection.Count(changed, "script")}");

    /// <summary>Null if nothing changes. An old script that is not UTF-8 is edited byte for byte, so that the rest of it stays as it is.</summary>
    private object? Edit(object? source)
    {
        if (source is byte[] bytes)
        {
            var raw = Encoding.Latin1.GetString(bytes);
            var editedRaw = Replace(raw, OneLetterPerByte(Find), OneLetterPerByte(With));
            return editedRaw == raw ? null : Encoding.Latin1.GetBytes(editedRaw);
        }

        var text = source as string ?? "";
        var edited = Replace(text, Find, With);
        return edited == text ? null : edited;
    }

    private string Replace(string text, string find, string with)
    {
        var pattern = Regex ? find : System.Text.RegularExpressions.Regex.Escape(find);
        var replacement = Regex ? with : with.Replace("$", "$$", StringComparison.Ordinal);
        return new Regex(pattern, RegexOptions.Multiline, TimeSpan.FromSeconds(5)).Replace(text, replacement);
    }

    private static string OneLetterPerByte(string text) => Encoding.Latin1.GetString(Encoding.UTF8.GetBytes(text));
}
