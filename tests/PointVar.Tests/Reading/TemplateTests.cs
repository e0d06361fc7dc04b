using PointVar.Numerics;

namespace PointVar.Tests;

public class TemplateTests : Scratch
{
    [Theory]
    [InlineData("Sent 2048 bytes (2 kB) to 192.0.2.1:80 in <1 sec", "Sent <*> to <*> in <*>")]
    [InlineData(@"Cannot open C:\Temp\a.txt or https://example.com/a", "Cannot open <*> or <*>")]
    [InlineData(
        "I/O error on db.example.com:  java.net.ConnectException",
        "I/O error on <*>: java.net.ConnectException"
    )]
    [InlineData("Lease of 0a:ff:ee:01 ends Sat May 3 04:05:06 2026\n  at Lease.End()", "Lease of <*> ends <*>")]
    [InlineData("id=ffffffff, peers=[a1, b2, c3]", "id=<*>, peers=[<*>]")]
    [InlineData("用户1234登录失败", "用户<*>登录失败")]
    public void AShapeMasksWhatIsPlainlyVariable(string message, string expected) =>
        Assert.Equal(expected, new Shapes().Of(message.AsSpan()).ToString());

    [Fact]
    public void GeneratedMessagesAreGroupedByTheirForms()
    {
        (string Message, string Label)[] rows = TemplateStudy.Generate(20_000, new Draws(1, 0));

        string[] templates = TemplateStudy.TemplatesOf(rows.Select(row => row.Message));

        Assert.Equal(1, TemplateStudy.Accuracy(templates, [.. rows.Select(row => row.Label)]));
        Assert.Contains("Failed password for <*> from <*> port <*>", templates);
    }

    [Fact]
    public void TheOrderOfTheMessagesDoesNotMatter()
    {
        string[] messages = [.. TemplateStudy.Generate(3000, new Draws(2, 0)).Select(row => row.Message)];

        IEnumerable<string> backwards = TemplateStudy.TemplatesOf(Enumerable.Reverse(messages));

        Assert.Equal(TemplateStudy.TemplatesOf(messages), backwards.Reverse());
    }

    [Theory]
    [InlineData("backup of disk 1 succeeded", "backup of disk 1 failed")]
    [InlineData("link to peer 7", "link to peer restored")]
    [InlineData("request done status=cached", "request done status=teapot")]
    [InlineData("cannot reach the cache", "cannot reach the database")]
    public void MessagesThatSaySomethingElseStayApart(string first, string second) =>
        Assert.Equal(2, TemplateStudy.TemplatesOf([first, second, first, second]).Distinct().Count());

    [Fact]
    public void WhatFailedIsNoValue()
    {
        string[] verbs = ["read", "write", "open", "wipe", "sync"];

        Assert.Equal(
            verbs.Length,
            TemplateStudy.TemplatesOf(verbs.Select(verb => $"Failed to {verb} it")).Distinct().Count()
        );
    }

    [Fact]
    public void AMessageThatComesAfterAFloodOfIdsKeepsItsOwnTemplate()
    {
        var draws = new Draws(3, 0);
        IEnumerable<string> flood = Enumerable.Range(0, 30_000).Select(_ => $"session {Word(draws)} has expired");

        string[] templates = TemplateStudy.TemplatesOf(flood.Append("the disk is full"));

        Assert.Equal(["session <*> has expired", "the disk is full"], templates.Distinct());
    }

    [Fact]
    public void FreeTextGivesABoundedNumberOfTemplatesAndLosesNoRecord()
    {
        const int Records = 21_000;
        var draws = new Draws(4, 0);
        string Line(int second) => Invariant($"{1772409600 + second} {Word(draws)} {Word(draws)} {Word(draws)}\n");

        string log = string.Concat(Enumerable.Range(0, Records).Select(Line));
        List<PointPattern> groups = ReadFiles(Utc with { GroupBy = ["Template"] }, Save(log));

        Assert.Equal(20_001, groups.Count);
        Assert.Equal(Records, groups.Sum(group => group.Count));
        Assert.Equal(["TooManyTemplates"], Codes);
    }

    [Fact]
    public void AFilterChangesNoTemplate()
    {
        const string Log = "2026-03-02T00:00Z Invalid user alice\n2026-03-02T01:00Z Invalid user bob\n";

        PointPattern bob = Read(Log, Utc with { GroupBy = ["Template"], Match = new RecordFilter("bob") });

        Assert.Equal(("Invalid user <*>", 1), (bob.Name, bob.Count));
    }

    [Fact]
    public void ARequestsTemplateIsItsKindOfPageAndItsStatus()
    {
        static string Line(string request, int second) =>
            Invariant($"::1 - - [02/Mar/2026:09:30:0{second} +0000] \"GET {request} HTTP/1.1\" 50{second / 2} 5\n");

        string[] requests = ["/api/v2/7?a=b", "/api/v2/8", "/a/b/c/d/e", "/"];

        Assert.Equal(
            ["GET / 501 1", "GET /a/b/c/<*> 501 1", "GET /api/v2/<*> 500 2"],
            ReadGroups(string.Concat(requests.Select(Line)), "Template")
        );
    }

    private static string Word(Draws draws) =>
        string.Concat(Enumerable.Range(0, 9).Select(_ => "hjklmpqrtvwxyz"[draws.Index(14)]));
}
