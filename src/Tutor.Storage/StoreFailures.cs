using System.Net.Sockets;
using Npgsql;
using Tutor.Classroom.Store;

namespace Tutor.Storage;

/// <summary>Puts a failure of the disk or the database into words.</summary>
internal static class StoreFailures
{
    // An IOException carries errno on Linux and macOS, and an HRESULT on Windows.
    private static readonly int[] Locked = [11, 35, unchecked((int)0x80070020)];
    private static readonly int[] NoSpace = [28, 122, unchecked((int)0x80070070), unchecked((int)0x80070027)];

    public static StoreUnavailableException Opening(string folder, Exception failure) =>
        failure is IOException && Locked.Contains(failure.HResult)
            ? new(
                new(
                    $"Папка данных {folder} занята другим процессом Tutor. "
                        + "Остановите его или укажите другую папку в --data.",
                    $"The data folder {folder} is in use by another Tutor process. "
                        + "Stop it, or name another folder with --data."
                ),
                failure
            )
            {
                IsLocked = true,
            }
            : new(
                new(
                    $"Не удалось открыть папку данных {folder}: {failure.Message}",
                    $"Cannot open the data folder {folder}: {failure.Message}"
                ),
                failure
            );

    public static StoreUnavailableException Using(Exception failure) =>
        failure is IOException && NoSpace.Contains(failure.HResult)
            ? Full(failure)
            : new(
                new(
                    "Сервер не смог обратиться к своим данным. Повторите последнее действие чуть позже.",
                    "The server could not reach its data. Repeat the last action in a moment."
                ),
                failure
            );

    public static bool IsOfDatabase(Exception failure) =>
        failure is NpgsqlException or TimeoutException or SocketException;

    public static StoreUnavailableException DatabaseInUse() =>
        new(
            new(
                "База PostgreSQL занята другим процессом Tutor. Остановите его и повторите.",
                "The PostgreSQL database is in use by another Tutor process. Stop it and try again."
            )
        )
        {
            IsLocked = true,
        };

    public static StoreUnavailableException Replaced() =>
        new(
            new(
                "Пока у сервера не было связи с базой, данные в ней заменили. Сервер нужно перезапустить.",
                "The data was replaced while this server was cut off from its database. The server must be restarted."
            )
        );

    public static StoreUnavailableException Full(Exception failure) =>
        new(
            new(
                "На диске сервера нет места, поэтому последнее действие не сохранено. Всё сохранённое раньше цело.",
                "The server's disk is full, so the last action was not saved. Everything saved before it is intact."
            ),
            failure
        );
}
