using Tutor.Formulas;

namespace Tutor.Engine.Content;

/// <summary>
/// The version of the language of content files. Each reads all that the earlier ones did, to the same meaning.
/// </summary>
public static class SheetLanguage
{
    public const int First = 1;
    public const int Version = 2;

    /// <summary>Refuses files of a newer release, which this one might read to another meaning.</summary>
    public static void RequireKnown(int version)
    {
        if (version > Version)
        {
            throw new BadInputException(
                $"Задача записана на языке версии {version}, а эта программа читает версии до {Version}. "
                    + "Обновите Tutor.",
                $"The task is written in version {version} of the sheet language, and this release reads up to "
                    + $"{Version}. Update Tutor."
            );
        }
    }
}
