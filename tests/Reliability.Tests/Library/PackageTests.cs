using System.Xml.Linq;
using Reliability.Tests.Support;

namespace Reliability.Tests.Library;

public sealed class PackageTests
{
    [Fact]
    public void The_package_declares_just_what_its_assemblies_depend_on()
    {
        string package = Path.Combine(Repository.Root, "src/Reliability.Package/Reliability.Package.csproj");

        string[] needed = [.. ProjectsUnder(package).SelectMany(Packages).Distinct().Order()];

        Assert.Equal(needed, Packages(package).Order());
        Assert.DoesNotContain(needed, name => name.Contains("Azure", StringComparison.Ordinal));
    }

    private static IEnumerable<string> ProjectsUnder(string project) =>
        Includes(project, "ProjectReference")
            .Select(relative => Path.GetFullPath(relative, Path.GetDirectoryName(project)!))
            .SelectMany(referenced => ProjectsUnder(referenced).Append(referenced));

    private static IEnumerable<string> Packages(string project) => Includes(project, "PackageReference");

    private static IEnumerable<string> Includes(string project, string item) =>
        XDocument.Load(project).Descendants(item).Select(element => element.Attribute("Include")!.Value);
}
