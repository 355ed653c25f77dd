// On Windows, sockets stand in for file descriptors. The wakeup fd is a socket, as in Python, and only sockets can be
// polled. A socket is a handle with 32 significant bits, so it is passed as an int.
#include "state.h"

struct address {
  uint16_t family, port;
  uint32_t host;
  uint64_t zero;
};

KERNEL32 BOOL SetHandleInformation(HANDLE, DWORD mask, DWORD flags);
WS2_32 int WSAGetLastError(void);
WS2_32 int WSAPoll(struct pollfd *, uint32_t, int);
WS2_32 intptr_t WSASocketW(int family, int type, int protocol, void *, uint32_t, DWORD flags);
WS2_32 int WSAStartup(uint16_t version, void *);
WS2_32 intptr_t accept(intptr_t, struct address *, int *);
WS2_32 int bind(intptr_t, const struct address *, int);
WS2_32 int closesocket(intptr_t);
WS2_32 int connect(intptr_t, const struct address *, int);
WS2_32 int getsockname(intptr_t, struct address *, int *);
WS2_32 int getsockopt(intptr_t, int level, int option, void *, int *);
WS2_32 int ioctlsocket(intptr_t, uint32_t, uint32_t *);
WS2_32 int listen(intptr_t, int);
WS2_32 int recv(intptr_t, void *, int, int);
WS2_32 int send(intptr_t, const void *, int, int);
WS2_32 int setsockopt(intptr_t, int level, int option, const void *, int);

enum { AF_INET = 2, SOCK_STREAM = 1, IPPROTO_TCP = 6, TCP_NODELAY = 1, SOL_SOCKET = 0xffff, SO_TYPE = 0x1008 };
enum { WSA_FLAG_OVERLAPPED = 1, WSA_FLAG_NO_HANDLE_INHERIT = 0x80, HANDLE_FLAG_INHERIT = 1, WSAECONNABORTED = 10053 };
#define FIONBIO 0x8004667eu
#define LOOPBACK 0x0100007fu

static int checked(int result) { return result < 0 ? -WSAGetLastError() : result; }

static int start_winsock(void) {
  static _Atomic bool is_started;
  uint64_t details[64];
  int error = is_started ? 0 : WSAStartup(0x0202, details);
  if (!error) is_started = true;
  return -error;
}

static intptr_t new_socket(void) {
  return WSASocketW(AF_INET, SOCK_STREAM, IPPROTO_TCP, NULL, 0, WSA_FLAG_OVERLAPPED | WSA_FLAG_NO_HANDLE_INHERIT);
}

// Connects `writer` to `listener` over the loopback interface, and returns the accepted end of the connection.
static int join(intptr_t listener, intptr_t writer) {
  struct address address = {AF_INET, 0, LOOPBACK, 0}, peer;
  int size = sizeof address;
  if (bind(listener, &address, size) || listen(listener, 1) || getsockname(listener, &address, &size) ||
      connect(writer, &address, size) || getsockname(writer, &address, &size))
    return checked(-1);
  int reader = checked((int)accept(listener, &peer, &size));
  if (reader < 0 || (peer.port == address.port && peer.host == address.host)) return reader;
  // Another process connected to the listener before `writer` did.
  closesocket(reader);
  return -WSAECONNABORTED;
}

static int configure(intptr_t reader, intptr_t writer, bool nonblocking) {
  uint32_t on = 1;
  if (!SetHandleInformation((HANDLE)reader, HANDLE_FLAG_INHERIT, 0)) return -(int)GetLastError();
  if (setsockopt(writer, IPPROTO_TCP, TCP_NODELAY, &on, sizeof on)) return checked(-1);
  return nonblocking && (ioctlsocket(reader, FIONBIO, &on) || ioctlsocket(writer, FIONBIO, &on)) ? checked(-1) : 0;
}

int sigwire_socket_pair(int32_t *ends, int nonblocking) {
  int result = start_winsock();
  if (result < 0) return result;
  intptr_t listener = new_socket(), writer = listener < 0 ? -1 : new_socket();
  int reader = writer < 0 ? checked(-1) : join(listener, writer);
  result = reader < 0 ? reader : configure(reader, writer, nonblocking);
  if (listener >= 0) closesocket(listener);
  if (result < 0) {
    if (reader >= 0) closesocket(reader);
    if (writer >= 0) closesocket(writer);
    return result;
  }
  ends[0] = reader;
  ends[1] = (int32_t)writer;
  return 0;
}

int sigwire_check_socket(int socket) {
  int type, size = sizeof type, result = start_winsock();
  return result < 0 ? result : checked(getsockopt(socket, SOL_SOCKET, SO_TYPE, &type, &size));
}

int sigwire_poll(struct pollfd *sockets, uint32_t count, int ms) { return checked(WSAPoll(sockets, count, ms)); }
int sigwire_receive(int socket, void *buffer, int length) { return checked(recv(socket, buffer, length, 0)); }
int sigwire_send(int socket, const void *bytes, int length) { return checked(send(socket, bytes, length, 0)); }
int sigwire_close(int socket) { return checked(closesocket(socket)); }
