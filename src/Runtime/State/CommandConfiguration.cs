using System.Collections.Concurrent;

namespace CommandRunner;

/// <summary>What one command remembers between hook calls. It lives in memory, as long as the runner.</summary>
public sealed class CommandConfiguration
{
    private readonly ConcurrentDictionary<string, object?> _values = new(StringComparer.Ordinal);

    internal CommandConfiguration()
    {
    }

    /// <summary>The value under this key, or the fallback if there is none of this type.</summary>
    public T Get<T>(string key, T fallback) => _values.TryGetValue(key, out var value) switch
    {
        true when value is T typed => typed,
        true when value is null && default(T) is null => default!,
        _ => fallback,
    };

    /// <summary>Keeps a value under this key.</summary>
    public void Set(string key, object? value) => _values[key] = value;

    /// <summary>A value that gives null, or throws, is forgotten.</summary>
    internal void Convert(Func<object, object?> convert, Action<string, Exception> warn)
    {
        foreach (var (key, value) in _values.ToArray().Where(entry => entry.Value is not null))
        {
            _values.TryRemove(key, out _);
            try
            {
                if (convert(value!) is { } converted)
                {
                    _values[key] = converted;
                }
            }
            catch (Exception error)
            {
                warn(key, error);
            }
        }
    }
}
