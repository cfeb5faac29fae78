export default (random, { small }) => ({
  ports: random.magnitude(2, small ? 10 : 24),
  width: random.magnitude(1, small ? 9 : 16),
  arbitration: random.pick(["priority", "queue"]),
});
