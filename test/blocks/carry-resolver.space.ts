export default (random, { small }) => ({
  lanes: random.magnitude(1, small ? 9 : 64),
  wordWidth: random.magnitude(1, small ? 40 : 200),
  digitWidth: random.magnitude(1, small ? 16 : 64),
});
