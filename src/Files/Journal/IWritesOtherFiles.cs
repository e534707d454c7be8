namespace CommandRunner.Files;

/// <summary>A workspace whose commands can write files beside it, as a place's export does, and which must therefore know of a dry run.</summary>
internal interface IWritesOtherFiles
{
    /// <summary>From now on, such files are listed among the changes, and not written.</summary>
    void WithholdWrites();
}
