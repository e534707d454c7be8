namespace CommandRunner.Docs.Tests;

public sealed class LinkTests
{
    public static TheoryData<string> Pages => [.. Page.Paths];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_link_leads_to_a_file_and_a_heading_that_exist(string path) =>
        Assert.DoesNotContain(new Page(path).LocalLinks, link => !Exists(Path.Join(Shell.RepositoryRoot, path), link.Split('#')));

    [Fact]
    public void The_readme_lists_every_page() => Assert.Empty(Page.Paths.Skip(1).Except(new Page("README.md").LocalLinks));

    private static bool Exists(string from, string[] link)
    {
        var target = link[0] == "" ? from : Path.Join(Path.GetDirectoryName(from), link[0]);
        return Path.Exists(target) && (link.Length == 1 || new Page(target).Anchors.Contains(link[1]));
    }
}
