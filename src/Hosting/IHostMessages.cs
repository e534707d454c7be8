namespace CommandRunner.Hosting;

/// <summary>What is said beside a result. Any thread may call it.</summary>
internal interface IHostMessages
{
    /// <summary>A warning of the host's own.</summary>
    void Warn(string message);

    void WarnOfCommand(string message);

    /// <summary>A message for people, which a script has no use for.</summary>
    void Remark(string text);

    /// <summary>A line for whoever is debugging. It is never part of a result.</summary>
    void Log(string text, Severity severity = Severity.Info);
}
