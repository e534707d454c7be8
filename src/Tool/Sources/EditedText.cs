namespace CommandRunner.Tool;

/// <summary>Edits a file at positions in its compiled text, and leaves every other byte as it was: encoding, mark and each line's own end.</summary>
internal sealed class EditedText(SourceFile file)
{
    private string _text = file.Content!.Text;

    /// <summary>Make later edits first, since positions are those of the text as it was read. Line feeds become the line end in use there.</summary>
    public void Replace(int start, int end, string text)
    {
        var (from, to) = (Locate(start), Locate(end));
        _text = string.Concat(_text.AsSpan(0, from), text.Replace("\n", LineEndNear(from), StringComparison.Ordinal), _text.AsSpan(to));
    }

    /// <exception cref="InvalidDataException">The file's encoding lacks one of the new characters.</exception>
    public SourceEdit ToEdit() => new(file.Path, file.Bytes, file.Content!.Encode(_text, file.Path));

    private int Locate(int position)
    {
        var index = 0;
        for (var passed = 0; passed < position; passed++)
        {
            index += _text.AsSpan(index).StartsWith("\r\n") ? 2 : 1;
        }

        return index;
    }

    private string LineEndNear(int index)
    {
        var at = _text.AsSpan(0, index).LastIndexOfAny('\r', '\n') is var before and >= 0 ? before : _text.AsSpan().IndexOfAny('\r', '\n');
        return at < 0 ? "\n" : _text.AsSpan(at).StartsWith("\r\n") || _text.AsSpan(0, at + 1).EndsWith("\r\n") ? "\r\n" : _text[at].ToString();
    }
}
