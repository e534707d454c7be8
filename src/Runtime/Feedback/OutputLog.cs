namespace CommandRunner;

/// <summary>The last lines of one output argument.</summary>
internal sealed class OutputLog
{
    private const int MostLines = 10_000;

    private readonly Queue<OutputLine> _lines = new();
    private string? _text;

    public OutputLog(string? initialText)
    {
        if (!string.IsNullOrEmpty(initialText))
        {
            Add(SplitLines(initialText).Select(line => new OutputLine(line, Severity.Info)));
        }
    }

    public string Text
    {
        get
        {
            lock (_lines)
            {
                return _text ??= string.Join("\n", _lines.Select(line => line.Text));
            }
        }
    }

    public static string[] SplitLines(string text) => text.Split(["\r\n", "\n", "\r"], StringSplitOptions.None);

    public OutputLine[] ToArray()
    {
        lock (_lines)
        {
            return [.. _lines];
        }
    }

    public void Add(IEnumerable<OutputLine> lines)
    {
        lock (_lines)
        {
            _text = null;
            foreach (var line in lines)
            {
                if (_lines.Count == MostLines)
                {
                    _lines.Dequeue();
                }

                _lines.Enqueue(line);
            }
        }
    }

    public void Clear()
    {
        lock (_lines)
        {
            _text = null;
            _lines.Clear();
        }
    }
}
